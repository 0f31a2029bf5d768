package dev.scalaapi.runtime.internal.json.lenient;

import dev.scalaapi.runtime.internal.json.trees.Trees;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.json4s.JArray;
import org.json4s.JObject;
import org.json4s.JString;
import org.json4s.JValue;

/** How services report an error in JSON. Names are compared without their case, dashes and underscores. */
public final class ErrorSigns {
    private static final Pattern ERROR =
            Pattern.compile("err(ors?)?(codes?|messages?|msg|description|type|details?)?|fault|exception");
    private static final Pattern MESSAGE = Pattern.compile("message|msg|detail");
    private static final Pattern STATE = Pattern.compile("status|statuscode|code|type|result");
    private static final Pattern BAD_STATE = Pattern.compile("(?i)error|fail(ed|ure)?|[45]\\d\\d");
    private static final Pattern USUAL = Pattern.compile(String.join(
            "|",
            ERROR.pattern(),
            MESSAGE.pattern(),
            STATE.pattern(),
            "ok|success|title|description|reason|details|instance|path|timestamp|url|documentationurl|links",
            "requestid|traceid|kind|apiversion|metadata"));

    private ErrorSigns() {}

    static boolean anyIn(Map<String, JValue> members) {
        return members.entrySet().stream().anyMatch(member -> isSign(member.getKey(), member.getValue()));
    }

    /** Whether the property says that something failed, or is a message, which is all that many errors have. */
    public static boolean isSign(String name, JValue value) {
        return saysFailure(name, value)
                || (MESSAGE.matcher(plain(name)).matches()
                        && (value instanceof JString
                                || value instanceof JArray
                                // FastAPI puts any JSON there.
                                || (value instanceof JObject && name.equals("detail")))
                        && !SentValue.isBlank(value));
    }

    static boolean saysFailure(String name, JValue value) {
        String word = plain(name);
        String text = String.valueOf(Trees.textOf(value));
        if (ERROR.matcher(word).matches()) {
            return !SentValue.isBlank(value) && !text.equals("false") && !text.equals("0");
        }
        return STATE.matcher(word).matches()
                ? BAD_STATE.matcher(text).matches()
                : (word.equals("ok") || word.equals("success")) && text.equals("false");
    }

    /** Whether errors often have a property of this name. */
    static boolean isUsual(String name) {
        return USUAL.matcher(plain(name)).matches();
    }

    private static String plain(String name) {
        return name.replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
    }
}
