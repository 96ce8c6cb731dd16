package org.querymark.web.lms;

import jakarta.faces.FactoryFinder;
import jakarta.faces.component.UIViewRoot;
import jakarta.faces.context.FacesContext;
import jakarta.faces.context.FacesContextFactory;
import jakarta.faces.event.PhaseId;
import jakarta.faces.lifecycle.Lifecycle;
import jakarta.faces.lifecycle.LifecycleFactory;
import jakarta.faces.view.ViewDeclarationLanguage;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * A page that has no session and no view state, and so can stand in another site's frame.
 *
 * @param view its file in WEB-INF/lms
 * @param values what that file reads
 * @param frames the sites that may show it in a frame
 * @param targets the sites, beside this one, that its forms may lead to
 */
record PlainPage(String view, Map<String, Object> values, List<String> frames, List<String> targets) {

    /** For a page that does nothing in anybody's name, and is shown before it is known whose frame it is in. */
    static PlainPage inAnyFrame(String view, Map<String, Object> values) {
        return new PlainPage(view, values, List.of("*"), List.of());
    }

    void send(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (!frames.isEmpty()) {
            response.setHeader("X-Frame-Options", null);
        }
        response.setHeader(
                "Content-Security-Policy",
                "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self' "
                        + String.join(" ", targets) + "; frame-ancestors "
                        + (frames.isEmpty() ? "'none'" : String.join(" ", frames)));
        values.forEach(request::setAttribute);
        render(request, response);
    }

    /** Not by a forward: in the Faces life cycle PrimeFaces would set the usual policy, and begin a session. */
    private void render(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Lifecycle lifecycle = ((LifecycleFactory) FactoryFinder.getFactory(FactoryFinder.LIFECYCLE_FACTORY))
                .getLifecycle(LifecycleFactory.DEFAULT_LIFECYCLE);
        FacesContext faces = ((FacesContextFactory) FactoryFinder.getFactory(FactoryFinder.FACES_CONTEXT_FACTORY))
                .getFacesContext(request.getServletContext(), request, response, lifecycle);
        try {
            String file = "/WEB-INF/lms/" + view + ".xhtml";
            ViewDeclarationLanguage facelets =
                    faces.getApplication().getViewHandler().getViewDeclarationLanguage(faces, file);
            UIViewRoot root = facelets.createView(faces, file);
            root.setTransient(true);
            faces.setViewRoot(root);
            faces.setCurrentPhaseId(PhaseId.RENDER_RESPONSE);
            facelets.buildView(faces, root);
            facelets.renderView(faces, root);
        } finally {
            faces.release();
        }
    }
}
