package dev.scalaapi.runtime.internal.validation;

import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The formats that nearly every spec has, and that therefore need no library. The patterns repeat only single characters,
 * and never give one back, so they take linear time and no stack.
 */
public final class TextFormats {
    private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern IPV4 = Pattern.compile(OCTET + "(?:\\." + OCTET + "){3}");
    private static final Pattern HEX_GROUPS = Pattern.compile("\\p{XDigit}{1,4}(?::\\p{XDigit}{1,4}){0,7}");
    private static final int LONGEST_IPV6 = 45;

    /** RFC 3986. A # in it stands for the characters that every part may have. */
    private static final Pattern URI_REFERENCE = Pattern.compile(("(?<scheme>[A-Za-z][A-Za-z\\d+.-]*+:)?+"
                    + "(?://(?:[#:]*+@)?+(?:\\[(?<literal>[#:]*+)]|[#]*+)(?::\\d*+)?+(?![#:@])|(?!//))"
                    + "(?<path>[#:@/]*+)(?:\\?[#:@/?]*+)?+(?:\\x23[#:@/?]*+)?+")
            .replace("#", "\\w.~!$&'()*+,;=%\\-"));

    private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");
    private static final Pattern COLON_IN_FIRST_SEGMENT = Pattern.compile("[^:/]*+:");
    private static final Pattern FUTURE_ADDRESS = Pattern.compile("[vV]\\p{XDigit}++\\.[^%]++");

    /** RFC 5321, which also bounds the length, and so the repeats of these groups. */
    private static final Pattern MAILBOX = Pattern.compile(
            "(?:~(?:\\.~)*+|\"(?:[ !#-\\[\\]-\\x7E]|\\\\[ -\\x7E])*+\")@(?:%(?:\\.%)*+|\\[(?i:(IPv6:))?([^]]++)])"
                    .replace("%", "\\p{Alnum}[\\p{Alnum}-]*+(?<!-)")
                    .replace("~", "[\\w!#$%&'*+/=?^`{|}~-]++"));

    private static final int LONGEST_MAILBOX = 320;

    private static final Map<String, Predicate<String>> CHECKS = Map.of(
            "email", TextFormats::isEmail,
            "ipv4", TextFormats::isIpv4,
            "ipv6", TextFormats::isIpv6,
            "uri", text -> isUri(text, true),
            "uri-reference", text -> isUri(text, false));

    private TextFormats() {}

    public static boolean knows(String format) {
        return CHECKS.containsKey(format);
    }

    public static boolean fits(String format, String text) {
        return CHECKS.getOrDefault(format, any -> true).test(text);
    }

    public static String refusal(String format) {
        return "must have the format " + format;
    }

    private static boolean isIpv4(String text) {
        return IPV4.matcher(text).matches();
    }

    private static boolean isIpv6(String text) {
        if (text.length() > LONGEST_IPV6) {
            return false;
        }
        int last = text.lastIndexOf(':') + 1;
        String[] halves = (isIpv4(text.substring(last)) ? text.substring(0, last) + "0:0" : text).split("::", -1);
        int groups = 0;
        for (String half : halves) {
            if (!half.isEmpty() && !HEX_GROUPS.matcher(half).matches()) {
                return false;
            }
            groups += half.isEmpty() ? 0 : half.split(":", -1).length;
        }
        return halves.length == 1 ? groups == 8 : halves.length == 2 && groups < 8;
    }

    private static boolean isUri(String text, boolean needsScheme) {
        Matcher parts = URI_REFERENCE.matcher(text);
        if (!parts.matches() || BROKEN_ESCAPE.matcher(text).find()) {
            return false;
        }
        String literal = parts.group("literal");
        if (literal != null
                && !isIpv6(literal)
                && !FUTURE_ADDRESS.matcher(literal).matches()) {
            return false;
        }
        return parts.group("scheme") != null
                || (!needsScheme
                        && !COLON_IN_FIRST_SEGMENT.matcher(parts.group("path")).lookingAt());
    }

    private static boolean isEmail(String text) {
        Matcher parts = MAILBOX.matcher(text);
        if (text.length() > LONGEST_MAILBOX || !parts.matches()) {
            return false;
        }
        String address = parts.group(2);
        return address == null || (parts.group(1) == null ? isIpv4(address) : isIpv6(address));
    }
}
