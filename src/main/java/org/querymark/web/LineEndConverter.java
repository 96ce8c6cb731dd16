package org.querymark.web;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.convert.FacesConverter;
import org.jspecify.annotations.Nullable;

/** Browsers send each line end as two characters. With one, positions in the text are those in the editor. */
@FacesConverter("lineEnds")
public class LineEndConverter implements Converter<String> {
    @Override
    public String getAsObject(FacesContext context, UIComponent component, @Nullable String text) {
        return text == null ? "" : text.replace("\r\n", "\n");
    }

    @Override
    public String getAsString(FacesContext context, UIComponent component, @Nullable String text) {
        // HTML drops a line end that comes first in a textarea.
        return text == null ? "" : text.startsWith("\n") ? "\n" + text : text;
    }
}
