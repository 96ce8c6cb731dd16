package org.querymark.web;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.convert.ConverterException;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads every decimal field, with a point or a comma. Named in faces-config.xml. */
public class DecimalConverter implements Converter<BigDecimal> {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d{1,15}([.,]\\d{0,15})?|[.,]\\d{1,15})");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

    @Override
    public @Nullable BigDecimal getAsObject(FacesContext context, UIComponent input, @Nullable String typed) {
        String text = typed == null ? "" : typed.strip();
        if (text.isEmpty()) {
            return null;
        }
        if (THOUSANDS.matcher(text).matches()) {
            throw refusal(
                    input,
                    "could be read in two ways. Write " + text.replace(",", "") + " or " + text.replace(',', '.')
                            + ".");
        }
        if (!NUMBER.matcher(text).matches()) {
            throw refusal(input, "must be a number, such as 2 or 1.5.");
        }
        return new BigDecimal(text.replace(',', '.'));
    }

    @Override
    public String getAsString(FacesContext context, UIComponent input, @Nullable BigDecimal number) {
        return number == null ? "" : number.stripTrailingZeros().toPlainString();
    }

    private static ConverterException refusal(UIComponent input, String why) {
        String message = Objects.toString(input.getAttributes().get("label"), "This") + " " + why;
        return new ConverterException(new FacesMessage(FacesMessage.SEVERITY_ERROR, message, message));
    }
}
