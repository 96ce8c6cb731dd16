package org.querymark.web.study;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;
import org.querymark.course.schemas.RunResult;
import org.querymark.course.schemas.SchemaOutline;

/**
 * The bulky parts of the workbench, which are written once. Held in its view, they would stay in memory for every
 * question that every student has opened.
 */
@Named
@RequestScoped
public class WorkbenchTables {
    private @Nullable SchemaOutline outline;
    private @Nullable RunResult run;

    public @Nullable SchemaOutline getOutline() {
        return outline;
    }

    public void setOutline(@Nullable SchemaOutline outline) {
        this.outline = outline;
    }

    public @Nullable RunResult getRun() {
        return run;
    }

    public void setRun(@Nullable RunResult run) {
        this.run = run;
    }
}
