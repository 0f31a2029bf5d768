package dev.scalaapi.processor.locate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Paths with forward slashes, worked out as text so that they mean the same on every system. */
public final class RelativePaths {
    private RelativePaths() {}

    /** The path within the folder, made of its {@link #steps}. */
    static String join(String folder, String path) {
        return String.join("/", steps((folder + "/" + path).replace('\\', '/')));
    }

    /** The names between the slashes, without empty ones or {@code .}, and with {@code ..} only at the start. */
    public static List<String> steps(String path) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : path.split("/", -1)) {
            if (step.equals("..") && !steps.isEmpty() && !steps.getLast().equals("..")) {
                steps.removeLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.addLast(step);
            }
        }
        return List.copyOf(steps);
    }

    static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    static boolean escapes(String path) {
        return path.equals("..") || path.startsWith("../");
    }
}
