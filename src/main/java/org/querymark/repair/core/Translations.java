package org.querymark.repair.core;

import java.util.List;
import org.querymark.schema.Dialect;

/** The repairs that write other systems' SQL in one dialect. It is a service of that dialect's own package. */
public interface Translations {
    Dialect dialect();

    List<RepairRule> rules();
}
