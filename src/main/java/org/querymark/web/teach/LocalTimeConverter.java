package org.querymark.web.teach;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.convert.ConverterException;
import jakarta.faces.convert.FacesConverter;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads and writes the value of a browser's date-and-time field. */
@FacesConverter("localTime")
public class LocalTimeConverter implements Converter<LocalDateTime> {
    @Override
    public @Nullable LocalDateTime getAsObject(FacesContext context, UIComponent input, @Nullable String text) {
        try {
            return text == null || text.isBlank() ? null : LocalDateTime.parse(text.strip());
        } catch (DateTimeParseException e) {
            String message = Objects.toString(input.getAttributes().get("label"), "This")
                    + " needs a date that exists and a time, or nothing at all.";
            throw new ConverterException(new FacesMessage(FacesMessage.SEVERITY_ERROR, message, message), e);
        }
    }

    @Override
    public String getAsString(FacesContext context, UIComponent input, @Nullable LocalDateTime time) {
        return time == null ? "" : time.toString();
    }
}
