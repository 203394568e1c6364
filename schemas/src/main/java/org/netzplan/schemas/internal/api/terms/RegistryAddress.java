package org.netzplan.schemas.internal.api.terms;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a schema registry is, and who we are to it. */
public final class RegistryAddress {
    private final String base;
    private final @Nullable String credentials;

    /**
     * Checks the URL.
     *
     * @param credentials {@code user:password} for basic authentication; if null, those in the URL, if any
     */
    public RegistryAddress(String url, @Nullable String credentials) {
        URI uri = parse(url);
        String authority = uri.getRawAuthority();
        int at = authority.lastIndexOf('@');
        base = uri.getScheme() + "://" + authority.substring(at + 1)
                + uri.getRawPath().replaceAll("/+$", "");
        String inUrl = at < 0
                ? null
                : uri.getAuthority().substring(0, uri.getAuthority().lastIndexOf('@'));
        this.credentials = credentials != null ? credentials : inUrl;
    }

    public URI resolve(String path) {
        return URI.create(base + path);
    }

    public @Nullable String credentials() {
        return credentials;
    }

    /** The address, with no credentials. */
    @Override
    public String toString() {
        return base;
    }

    /** The message leaves the URL out, since it may hold a password. */
    private static URI parse(String url) {
        String advice = "the schema registry's URL must look like https://host:8081, with special characters escaped";
        try {
            URI uri = new URI(url.strip());
            if (uri.getHost() == null || !List.of("http", "https").contains(String.valueOf(uri.getScheme()))) {
                throw new IllegalArgumentException(advice);
            }
            return uri;
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(advice);
        }
    }
}
