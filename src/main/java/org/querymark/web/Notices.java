package org.querymark.web;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;
import java.util.List;
import org.primefaces.PrimeFaces;

/** Short messages at the foot of the window. */
public final class Notices {
    private Notices() {}

    /** Says that something was done. It fades. */
    public static void done(String text) {
        add(FacesMessage.SEVERITY_INFO, text);
        PrimeFaces.current().ajax().addCallbackParam("done", true);
    }

    public static void warn(String text) {
        add(FacesMessage.SEVERITY_WARN, text);
    }

    /** Says why something was not done. A dialog that closes unless validation failed stays open. */
    public static void refuse(String text) {
        add(FacesMessage.SEVERITY_ERROR, text);
        FacesContext.getCurrentInstance().validationFailed();
    }

    /** Shows a warning in a dialog. On a yes, requests.js sends the request again with the keys. */
    public static void ask(String warning, List<String> keys) {
        PrimeFaces.current().ajax().addCallbackParam("warning", warning);
        PrimeFaces.current().ajax().addCallbackParam("confirms", String.join(" ", keys));
        FacesContext.getCurrentInstance().validationFailed();
    }

    private static void add(FacesMessage.Severity severity, String text) {
        FacesContext.getCurrentInstance().addMessage(null, new FacesMessage(severity, text, text));
    }
}
