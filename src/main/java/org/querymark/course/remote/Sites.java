package org.querymark.course.remote;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.querymark.course.Input;
import org.querymark.course.RefusedException;

/** The sites that requests may go to, each as scheme, host and port. */
public record Sites(List<String> origins) {
    private static final int MAX_ADDRESS = 2_000;
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    public Sites {
        origins = origins.stream().distinct().toList();
    }

    public static Sites of(Stream<URI> addresses) {
        return new Sites(addresses.map(Sites::origin).toList());
    }

    /** Reads an address that may be trusted with secrets: one with TLS, or one on this machine. */
    public static URI address(String field, String text) {
        URI address;
        try {
            address = new URI(Input.required(field, text, MAX_ADDRESS));
        } catch (URISyntaxException e) {
            throw notAnAddress(field, text);
        }
        if (address.getHost() == null || address.getUserInfo() != null || address.getFragment() != null) {
            throw notAnAddress(field, text);
        }
        String scheme = String.valueOf(address.getScheme());
        if (!scheme.equalsIgnoreCase("https") && !(scheme.equalsIgnoreCase("http") && isLoopback(address))) {
            throw RefusedException.invalid(
                    field + " must begin with https://. Plain HTTP is allowed only on this machine.");
        }
        return address;
    }

    private static RefusedException notAnAddress(String field, String text) {
        return RefusedException.invalid(field + " is not a web address: " + StringUtils.abbreviate(text, Input.LINE));
    }

    /** Goes by the name as it is written, since a name server can say anything. */
    public static boolean isLoopback(URI address) {
        return LOOPBACK.matcher(address.getHost()).matches();
    }

    public static String origin(URI address) {
        String scheme = address.getScheme().toLowerCase(Locale.ROOT);
        int port = address.getPort();
        boolean usual = port < 0 || port == (scheme.equals("https") ? 443 : 80);
        return scheme + "://" + address.getHost().toLowerCase(Locale.ROOT) + (usual ? "" : ":" + port);
    }

    public boolean include(URI address) {
        return address.getScheme() != null && address.getHost() != null && origins.contains(origin(address));
    }
}
