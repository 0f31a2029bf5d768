package dev.scalaapi.processor.read.document;

/** What HTTP allows as the name of a method or header. */
public final class HttpTokens {
    private HttpTokens() {}

    public static boolean isToken(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c <= ' ' || c > '~' || "\"(),/:;<=>?@[\\]{}".indexOf(c) >= 0) {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
