package dev.scalaapi.processor.locate;

import java.util.ArrayDeque;
import java.util.Deque;

/** Paths with forward slashes, worked out as text so that they mean the same on every system. */
final class RelativePaths {
    private RelativePaths() {}

    /** The path within the folder, without empty or {@code .} steps, and with {@code ..} only at its start. */
    static String join(String folder, String path) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (folder + "/" + path).replace('\\', '/').split("/", -1)) {
            if (step.equals("..") && !steps.isEmpty() && !steps.getLast().equals("..")) {
                steps.removeLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.addLast(step);
            }
        }
        return String.join("/", steps);
    }

    static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    static boolean escapes(String path) {
        return path.equals("..") || path.startsWith("../");
    }
}
