package org.querymark.course.transfer;

import java.util.List;
import org.querymark.exchange.FileNames;

/** A file for someone to save. Its name is plain ASCII, and so safe in a header. */
public final class Download {
    private static final String ZIP = "application/zip";

    private final String name;
    private final String mediaType;
    private final byte[] content;
    private final List<String> notes;

    Download(String name, String mediaType, byte[] content, List<String> notes) {
        this.name = name;
        this.mediaType = mediaType;
        this.content = content;
        this.notes = notes;
    }

    static Download zip(String title, String fallback, byte[] content) {
        return new Download(FileNames.stem(title, fallback) + ".zip", ZIP, content, List.of());
    }

    /** The value of the Content-Disposition header. */
    public String disposition() {
        return "attachment; filename=\"" + name + "\"";
    }

    public String mediaType() {
        return mediaType;
    }

    /** What to know before importing it elsewhere. */
    public List<String> notes() {
        return notes;
    }

    public byte[] content() {
        return content;
    }
}
