package dev.scalaapi.processor.read.document;

/** Reports each character that a regular expression reads, so that one which backtracks without end can be stopped. */
public record MeteredText(String text, Runnable onRead) implements CharSequence {
    @Override
    public char charAt(int index) {
        onRead.run();
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
