package org.querymark.web.teach;

import java.time.LocalDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The time zone that a form names. The course's may have changed since, and the form's times must keep their moments. */
record FormZone(ZoneId shown, ZoneId present) {
    @Nullable
    LocalDateTime onPresentClocks(@Nullable LocalDateTime typed) {
        return typed == null || shown.equals(present)
                ? typed
                : typed.atZone(shown).withZoneSameInstant(present).toLocalDateTime();
    }
}
