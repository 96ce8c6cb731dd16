package org.querymark.web.study;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.querymark.course.Json;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Caller;
import org.querymark.course.student.Draft;
import org.querymark.course.student.Workbench;
import org.querymark.web.Address;

/** Takes drafts from drafts.js. It is no page's action, so that it works while a page closes and after it has expired. */
@WebServlet("/draft")
public class DraftServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Inject
    private Workbench workbench;

    @Inject
    private Caller caller;

    /** Answers with the draft that stands. */
    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        // No form of another site can send this header.
        if (request.getHeader("Faces-Request") == null) {
            throw RefusedException.forbidden("This did not come from one of Querymark's pages.");
        }
        if (caller.account().getId() != Address.asId(request.getParameter("account"))) {
            throw new RefusedException(RefusedException.Reason.NOT_LOGGED_IN, "Someone else has logged in since.");
        }
        Draft draft = new Draft(
                text(request, "answer"), text(request, "writer"), Address.asId(request.getParameter("edition")));
        Draft standing =
                workbench.saveDraft(Address.asId(request.getParameter("question")), draft, text(request, "base"));
        response.setContentType("application/json;charset=UTF-8");
        response.getWriter().write(Json.write(standing));
    }

    private static String text(HttpServletRequest request, String name) {
        String text = request.getParameter(name);
        if (text == null) {
            throw RefusedException.invalid("The draft lacks its " + name + ".");
        }
        return text;
    }
}
