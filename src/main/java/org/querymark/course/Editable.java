package org.querymark.course;

import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Version;

/** An entity that people edit. A form sends back the version that it showed, so that no edit overwrites another. */
@MappedSuperclass
public abstract class Editable extends Stored {
    @Version
    private long version;

    public long getVersion() {
        return version;
    }
}
