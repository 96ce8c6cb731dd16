package org.querymark.web;

import java.time.ZoneId;
import java.util.List;

/** The time zones to choose from. */
public final class TimeZones {
    /** Those named after a place, and UTC. The others are old names for the same. */
    public static final List<String> OFFERED = ZoneId.getAvailableZoneIds().stream()
            .filter(zone ->
                    zone.matches("UTC|(Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*"))
            .sorted()
            .toList();

    private TimeZones() {}
}
