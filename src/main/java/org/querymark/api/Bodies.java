package org.querymark.api;

import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.querymark.course.RefusedException;
import org.querymark.course.gradebook.Gradebook;
import org.querymark.course.transfer.Download;
import org.querymark.exchange.FileLimits;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.grades.GradeFormat;

/** Files in the bodies of requests and responses. */
final class Bodies {
    private static final String NOTE = "Querymark-Note";
    private static final Pattern NOT_PLAIN = Pattern.compile("(?:[^ -~]|%)+");

    private Bodies() {}

    /**
     * The body as a file, held in memory: check the caller's rights first. Its name only serves in messages, and to tell
     * whose a single .sql file is.
     */
    static InputFile file(String name, InputStream body) throws IOException {
        return InputFile.of(name, atMost(FileLimits.FILE_BYTES, body));
    }

    static byte[] atMost(int limit, InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(limit + 1);
        if (bytes.length > limit) {
            throw tooLarge(limit);
        }
        return bytes;
    }

    static RefusedException tooLarge(int limit) {
        return new RefusedException(
                RefusedException.Reason.TOO_LARGE,
                String.valueOf(FileLimits.tooLarge("The body", limit).getMessage()));
    }

    static Response download(Download download) {
        Response.ResponseBuilder response = Response.ok(download.content(), download.mediaType())
                .header(HttpHeaders.CONTENT_DISPOSITION, download.disposition());
        download.notes().forEach(note -> response.header(NOTE, asciiOf(note)));
        return response.build();
    }

    /** A note names people, and a header holds only printable ASCII, so the rest is percent-encoded. */
    private static String asciiOf(String note) {
        return NOT_PLAIN.matcher(note).replaceAll(run -> URLEncoder.encode(run.group(), StandardCharsets.UTF_8));
    }

    static Response grades(String format, Supplier<Gradebook> gradebook, Function<GradeFormat, Download> file) {
        if (format.equals("json")) {
            return Response.ok(GradebookJson.of(gradebook.get()), MediaType.APPLICATION_JSON)
                    .build();
        }
        String formats =
                Arrays.stream(GradeFormat.values()).map(GradeFormat::key).collect(Collectors.joining(", "));
        return download(file.apply(GradeFormat.ofKey(format)
                .orElseThrow(() -> new BadRequestException("`format` must be one of json, " + formats + "."))));
    }
}
