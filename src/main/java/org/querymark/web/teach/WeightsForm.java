package org.querymark.web.teach;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.course.RefusedException;
import org.querymark.edit.Component;
import org.querymark.edit.Weights;

/** A field for the weight of each component, and one for the ceiling. Those left empty are inherited. */
public class WeightsForm implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final BigDecimal HEAVIEST = BigDecimal.valueOf(1_000);

    /** One component's field. */
    public static final class Field implements Serializable {
        private static final long serialVersionUID = 1L;

        private final Component component;
        private final String inherited;
        private @Nullable BigDecimal weight;

        private Field(Component component, Weights own, Weights defaults) {
            this.component = component;
            this.inherited = plain(BigDecimal.valueOf(defaults.of(component))).toString();
            this.weight = own.stated().containsKey(component) ? plain(BigDecimal.valueOf(own.of(component))) : null;
        }

        public String getLabel() {
            return component.label();
        }

        public String getInherited() {
            return inherited;
        }

        public @Nullable BigDecimal getWeight() {
            return weight;
        }

        public void setWeight(@Nullable BigDecimal weight) {
            this.weight = weight;
        }
    }

    private final List<Field> fields;
    private @Nullable BigDecimal ceilingPercent;

    WeightsForm(Weights own, Weights defaults, @Nullable BigDecimal ceiling) {
        fields = Stream.of(Component.values())
                .map(component -> new Field(component, own, defaults))
                .toList();
        ceilingPercent = ceiling == null ? null : plain(ceiling.movePointRight(2));
    }

    Weights weights() {
        Map<Component, Double> stated = new EnumMap<>(Component.class);
        for (Field field : fields) {
            BigDecimal weight = field.weight;
            if (weight != null) {
                if (weight.signum() < 0 || weight.compareTo(HEAVIEST) > 0) {
                    throw RefusedException.invalid(
                            "The weight of \"" + field.getLabel() + "\" must be between 0 and " + HEAVIEST + ".");
                }
                stated.put(field.component, weight.doubleValue());
            }
        }
        return new Weights(stated);
    }

    @Nullable
    BigDecimal ceiling() {
        return ceilingPercent == null ? null : plain(ceilingPercent.movePointLeft(2));
    }

    /** Whether anything is set, so that the fields should be in view. */
    public boolean isSet() {
        return ceilingPercent != null || fields.stream().anyMatch(field -> field.weight != null);
    }

    /** Without needless zeros, and without an exponent. */
    static BigDecimal plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped;
    }

    public List<Field> getFields() {
        return fields;
    }

    public @Nullable BigDecimal getCeilingPercent() {
        return ceilingPercent;
    }

    public void setCeilingPercent(@Nullable BigDecimal ceilingPercent) {
        this.ceilingPercent = ceilingPercent;
    }
}
