package org.querymark.course.account;

import jakarta.enterprise.context.ApplicationScoped;

/** Whether the server was started with {@code --demo}. Records that began as the demo may later be served without it. */
@ApplicationScoped
public class DemoMode {
    public boolean isOn() {
        return Boolean.parseBoolean(System.getenv("QUERYMARK_DEMO"));
    }

    boolean admits(Account account) {
        return isOn() || !account.hasPublicPassword();
    }
}
