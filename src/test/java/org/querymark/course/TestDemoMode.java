package org.querymark.course;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Alternative;
import org.querymark.course.account.DemoMode;

/** Lets a test see the server as it would be after a start without {@code --demo}. */
@Alternative
@Priority(1)
@ApplicationScoped
public class TestDemoMode extends DemoMode {
    static volatile boolean off;

    @Override
    public boolean isOn() {
        return !off && super.isOn();
    }
}
