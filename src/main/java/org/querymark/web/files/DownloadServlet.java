package org.querymark.web.files;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.querymark.course.RefusedException;
import org.querymark.course.transfer.ArchiveFiles;
import org.querymark.course.transfer.AssignmentFiles;
import org.querymark.course.transfer.Download;
import org.querymark.course.transfer.GradeFiles;
import org.querymark.exchange.grades.GradeFormat;
import org.querymark.web.Address;

/** Serves every export as a plain link. The beans check the caller's rights. */
@WebServlet("/files/download/*")
public class DownloadServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Inject
    private GradeFiles grades;

    @Inject
    private AssignmentFiles assignments;

    @Inject
    private ArchiveFiles archives;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Download download = switch (String.valueOf(request.getPathInfo())) {
            case "/grades" -> grades(request);
            case "/bundle" -> assignments.export(id(request, "assignment"));
            case "/archive" -> archives.export(id(request, "course"));
            default -> throw RefusedException.notFound();
        };
        response.setContentType(download.mediaType());
        response.setHeader("Content-Disposition", download.disposition());
        response.setContentLength(download.content().length);
        response.getOutputStream().write(download.content());
    }

    private Download grades(HttpServletRequest request) {
        GradeFormat format = GradeFormat.ofKey(String.valueOf(request.getParameter("format")))
                .orElseThrow(RefusedException::notFound);
        boolean onlySubmitted = Boolean.parseBoolean(request.getParameter("onlySubmitted"));
        return request.getParameter("course") == null
                ? grades.ofAssignment(id(request, "assignment"), format, onlySubmitted)
                : grades.ofCourse(id(request, "course"), format, onlySubmitted);
    }

    private static long id(HttpServletRequest request, String name) {
        return Address.asId(request.getParameter(name));
    }
}
