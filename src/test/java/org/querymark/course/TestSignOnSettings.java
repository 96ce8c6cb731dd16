package org.querymark.course;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Specializes;
import java.util.Map;
import org.querymark.course.account.SignOnSettings;

/** Lets a test see the server as it would be after a start with other variables. */
@Specializes
@ApplicationScoped
public class TestSignOnSettings extends SignOnSettings {
    static volatile Map<String, String> changed = Map.of();

    @Override
    protected String variable(String name) {
        return changed.getOrDefault(name, super.variable(name));
    }
}
