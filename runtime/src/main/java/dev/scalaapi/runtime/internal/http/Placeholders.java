package dev.scalaapi.runtime.internal.http;

import java.util.regex.Pattern;

/** The {@code {name}} in a path or a server's URL. */
public final class Placeholders {
    /** Its group is the name. */
    public static final Pattern PATTERN = Pattern.compile("\\{([^{}]*)}");

    private Placeholders() {}
}
