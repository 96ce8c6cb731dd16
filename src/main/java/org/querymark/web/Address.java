package org.querymark.web;

import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.querymark.course.RefusedException;

/** Reads the address of the page that was asked for, and leads to others. Paths start with a slash. */
public final class Address {
    /** A path on this server. Two slashes, or a backslash, would lead a browser to another host. */
    private static final Pattern OWN_PATH = Pattern.compile("/(?!/)[\\w/?&=%+.-]*");

    private Address() {}

    /** Where a login leads that was asked to lead to {@code next}. */
    public static String afterLogin(String next) {
        return OWN_PATH.matcher(next).matches() ? next : "/dashboard";
    }

    /** A parameter that must be an id. Without it there is no such page. */
    public static long id(String name) {
        return asId(text(name));
    }

    public static Optional<Long> optionalId(String name) {
        return Optional.of(text(name)).filter(text -> !text.isEmpty()).map(Address::asId);
    }

    /** The id that the text spells. Otherwise there is no such page. */
    public static long asId(@Nullable String text) {
        if (text == null || !text.matches("[0-9]{1,18}")) {
            throw RefusedException.notFound();
        }
        return Long.parseLong(text);
    }

    /** A parameter's value; empty if it is missing. */
    public static String text(String name) {
        return external().getRequestParameterMap().getOrDefault(name, "");
    }

    /** Sends the browser to another page, where the notices given so far are shown. */
    public static void goTo(String path) {
        if (!FacesContext.getCurrentInstance().getMessageList().isEmpty()) {
            external().getFlash().setKeepMessages(true);
        }
        try {
            external().redirect(path);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The whole address, as this visitor reaches the server, for a link that is passed on to someone. */
    public static String absolute(String path) {
        return URI.create(request().getRequestURL().toString()).resolve(path).toString();
    }

    /** The network address that the request came from. */
    public static String remote() {
        return request().getRemoteAddr();
    }

    private static HttpServletRequest request() {
        return (HttpServletRequest) external().getRequest();
    }

    private static ExternalContext external() {
        return FacesContext.getCurrentInstance().getExternalContext();
    }
}
