package org.querymark.course.schemas;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Objects;
import org.querymark.sandbox.Sandbox;

/** Supplies the sandbox that the environment names. */
@ApplicationScoped
class SandboxConnection {
    @Produces
    @Singleton
    Sandbox connect() {
        return Sandbox.external(setting("URL"), setting("USER"), setting("PASSWORD"));
    }

    void close(@Disposes Sandbox sandbox) {
        sandbox.close();
    }

    private static String setting(String part) {
        String name = "QUERYMARK_SANDBOX_" + part;
        return Objects.requireNonNull(System.getenv(name), name + " is not set");
    }
}
