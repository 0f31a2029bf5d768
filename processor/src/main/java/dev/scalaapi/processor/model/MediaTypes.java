package dev.scalaapi.processor.model;

import java.util.Locale;

/** Questions about a media type as a spec writes it. Internal. */
public final class MediaTypes {
    private MediaTypes() {}

    /** In lower case, and without parameters. */
    public static String essence(String mediaType) {
        int parameters = mediaType.indexOf(';');
        return (parameters < 0 ? mediaType : mediaType.substring(0, parameters))
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** Whether it is one JSON value, as the runtime judges too. Of an encoding's list, the first type counts. */
    public static boolean isJson(String mediaType) {
        String essence = essence(mediaType.split(",", 2)[0]);
        return essence.endsWith("/json") || essence.endsWith("+json");
    }

    /** Whether it may be made of JSON, as lines of it and vendors' own names are. Such content is taken for no file. */
    public static boolean mentionsJson(String mediaType) {
        return mediaType.contains("json");
    }
}
