package org.querymark.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Where the parts of the product lie.
 *
 * @param wildfly the unpacked WildFly, which is only read
 * @param configuration the folder with standalone.xml
 * @param application the WAR, as a file or unpacked
 */
public record Installation(Path wildfly, Path configuration, Path application) {
    /** The parts that the launcher, or the build, has named in system properties. */
    public static Installation current() throws IOException {
        return new Installation(
                part("querymark.wildfly"), part("querymark.home").resolve("wildfly-config"), part("querymark.war"));
    }

    private static Path part(String property) throws IOException {
        String value = System.getProperty(property);
        if (value == null || !Files.exists(Path.of(value))) {
            throw new IOException(
                    "The system property " + property + " names no file. Start the server with ./querymark serve.");
        }
        return Path.of(value).toAbsolutePath();
    }
}
