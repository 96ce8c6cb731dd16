package org.querymark.sandbox.postgres;

import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.postgresql.Driver;

/** How to reach one database of a PostgreSQL server as one role. */
public record Login(String url, String user, String password) {
    private static final Pattern URL = Pattern.compile("(jdbc:postgresql://[^/?]*)(?:/[^?]*)?(\\?.*)?");

    public Login {
        if (!URL.matcher(url).matches()) {
            throw new IllegalArgumentException(
                    "A database's address has the form jdbc:postgresql://HOST:PORT/DATABASE.");
        }
        if (Pattern.compile("[?&](user|password)=").matcher(url).find()) {
            // The driver would prefer them to those of a restricted role.
            throw new IllegalArgumentException("Give the user and the password beside the JDBC URL, not inside it.");
        }
    }

    /** A new password that cannot be guessed, and needs no quoting. */
    public static String randomPassword() {
        byte[] bytes = new byte[24];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** The same role in another database of the same server. */
    public Login in(String database) {
        return new Login(
                URL.matcher(url).replaceFirst("$1/" + Matcher.quoteReplacement(database) + "$2"), user, password);
    }

    public Login as(String role, String itsPassword) {
        return new Login(url, role, itsPassword);
    }

    public Connection connect() throws SQLException {
        return connect(Map.of());
    }

    /** Connects with further driver properties. It bypasses DriverManager, which cannot see into a deployment. */
    public Connection connect(Map<String, String> options) throws SQLException {
        Properties properties = new Properties();
        properties.putAll(options);
        properties.setProperty("user", user);
        properties.setProperty("password", password);
        Connection connection = new Driver().connect(url, properties);
        if (connection == null) {
            throw new SQLException("The driver does not accept the address " + this, "08001");
        }
        return connection;
    }

    @Override
    public String toString() {
        return user + " at " + URL.matcher(url).replaceFirst("$1");
    }
}
