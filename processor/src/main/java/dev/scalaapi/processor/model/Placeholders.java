package dev.scalaapi.processor.model;

import java.util.regex.Pattern;

/** The {@code {name}} in a path or a server's URL. Internal. */
public final class Placeholders {
    /** Its group is the name. */
    public static final Pattern PATTERN = Pattern.compile("\\{([^{}]*)}");

    private Placeholders() {}
}
