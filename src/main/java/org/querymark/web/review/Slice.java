package org.querymark.web.review;

import jakarta.faces.context.FacesContext;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.querymark.web.Address;

/**
 * One page of a long list. Its number stands in the address.
 *
 * @param query the other parameters of the address, each followed by an ampersand
 */
public record Slice<T>(List<T> items, int number, int pages, int total, String query) {
    static <T> Slice<T> asked(List<T> all, int size) {
        String query =
                FacesContext.getCurrentInstance().getExternalContext().getRequestParameterMap().entrySet().stream()
                        .filter(parameter -> !parameter.getKey().equals("page"))
                        .map(parameter -> encode(parameter.getKey()) + "=" + encode(parameter.getValue()) + "&")
                        .collect(Collectors.joining());
        return of(all, size, Address.optionalId("page").orElse(1L), query);
    }

    /** The same page of a list that has changed. */
    Slice<T> within(List<T> all, int size) {
        return of(all, size, number, query);
    }

    private static <T> Slice<T> of(List<T> all, int size, long wanted, String query) {
        int pages = Math.max(1, (all.size() + size - 1) / size);
        int number = (int) Math.max(1, Math.min(wanted, pages));
        return new Slice<>(
                List.copyOf(all.subList((number - 1) * size, Math.min(all.size(), number * size))),
                number,
                pages,
                all.size(),
                query);
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
