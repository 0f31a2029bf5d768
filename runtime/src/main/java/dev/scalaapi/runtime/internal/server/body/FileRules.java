package dev.scalaapi.runtime.internal.server.body;

import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.forms.PartHead;
import dev.scalaapi.runtime.internal.server.exchange.ProblemJson;
import dev.scalaapi.runtime.internal.server.exchange.Refusals;
import dev.scalaapi.runtime.internal.shape.LengthCheck;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Encoding;
import dev.scalaapi.runtime.support.Representation;
import java.net.URLConnection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the spec asks of one file of a request. Each check throws the refusal, so that no more of the file is stored.
 *
 * @param path of the file within the argument
 */
record FileRules(Argument argument, String path, LengthCheck length, Encoding encoding) {
    static FileRules ofBody(Argument body, Representation sent) {
        return new FileRules(body, "$", new LengthCheck(sent.minLength(), sent.maxLength()), Encoding.of(""));
    }

    void checkStart(long size) {
        refuse(length.faultOfStart(size));
    }

    void checkWhole(long size) {
        refuse(length.faultOfFile(size));
    }

    String checkedText(String text) {
        refuse(length.equals(LengthCheck.NONE) ? null : length.faultOfText(text));
        return text;
    }

    /** A part without a label claims nothing, and is taken to be what the spec says. */
    void checkLabel(PartHead head) {
        String label = head.contentType();
        String types = encoding.contentType();
        List<MediaType> allowed = types == null ? List.of() : MediaType.parseAll(types);
        if (label == null || allowed.isEmpty() || allowed.stream().anyMatch(FileRules::saysNothing)) {
            return;
        }
        MediaType type = MediaType.parse(label);
        // Under ranges alone, our clients have no other label for a file that names none. Nor do many look at a schema.
        boolean fits = allowed.stream().anyMatch(each -> each.includes(type))
                || (isOctets(type)
                        && (encoding.isTypeImplied()
                                || allowed.stream().allMatch(MediaType::isRange)
                                || fitsByName(allowed, head.fileName())));
        if (!fits) {
            refuse(allowed.stream()
                    .map(MediaType::essence)
                    .collect(Collectors.joining(" or ", "the Content-Type must be ", "")));
        }
    }

    /** Octet-stream stands for any file. The build has warned of the others, which are no types of a file. */
    private static boolean saysNothing(MediaType declared) {
        return isOctets(declared)
                || declared.subtype().isEmpty()
                || declared.essence().equals("multipart/form-data")
                || declared.essence().equals(MediaType.FORM);
    }

    private static boolean isOctets(MediaType type) {
        return type.essence().equals(MediaType.OCTETS);
    }

    /** Browsers and curl send octet-stream for each extension that they do not know. */
    private static boolean fitsByName(List<MediaType> allowed, @Nullable String fileName) {
        int dot = fileName == null ? -1 : fileName.lastIndexOf('.');
        if (fileName == null || dot < 0) {
            return false;
        }
        String extension = fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
        String known = URLConnection.guessContentTypeFromName("file." + extension);
        return allowed.stream()
                .anyMatch(each -> each.subtype().replaceFirst("^x-", "").equals(extension)
                        || (known != null && each.includes(MediaType.parse(known))));
    }

    private void refuse(@Nullable String fault) {
        if (fault != null) {
            throw Refusals.badRequest(List.of(new ProblemJson.Fault(argument, new Violation(path, fault))));
        }
    }
}
