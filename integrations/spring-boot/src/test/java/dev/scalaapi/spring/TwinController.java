package dev.scalaapi.spring;

import dev.scalaapi.runtime.server.HmacSignature;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.Principal;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** Has each operation of {@code twins.yaml} under {@code /mvc}, and a few paths among those of the services. */
@RestController
public class TwinController {
    public static final String PAGE = "https://app.example.com";
    public static final HmacSignature SIGNATURE = HmacSignature.sha256("X-Signature", "", "secret");

    private final Script script;

    TwinController(Script script) {
        this.script = script;
    }

    @GetMapping("/mvc/pets/{id}")
    public String getPet(@PathVariable("id") String id) {
        return "pet " + id;
    }

    @GetMapping({"/mvc/pets/findByStatus", "${base}/pets/findByStatus", "/mvc/pets/by-{x}", "${base}/pets/by-{x}"})
    public String moreSpecific() {
        return "more specific";
    }

    @GetMapping(
            path = {"/mvc/pets/sorted", "${base}/pets/sorted"},
            params = "by")
    public String onlyWithParameter() {
        return "sorted";
    }

    @GetMapping({"/mvc/{kind}/{id}", "${base}/{kind}/{id}"})
    public String lessSpecific() {
        return "less specific";
    }

    @GetMapping({"/mvc/files/{a}/{b}/index", "${base}/files/{a}/{b}/index"})
    public String index() {
        return "index";
    }

    @GetMapping("${base}/search")
    public String moved() {
        return "left behind";
    }

    @GetMapping("/mvc/files/{*key}")
    public String getFile(@PathVariable("key") String key) {
        return "file " + key;
    }

    @RequestMapping("/mvc/search")
    public String search(@RequestParam("q") List<String> q) {
        return q.toString();
    }

    @RequestMapping("/mvc/form")
    public String form(
            @RequestParam("name") String name,
            @RequestParam("tags") List<String> tags,
            @RequestParam(name = "q", defaultValue = "") String q) {
        return name + tags + q;
    }

    @PostMapping("/mvc/album")
    public String album(@RequestParam("title") String title, @RequestParam("scan") MultipartFile scan)
            throws IOException {
        return title + " " + scan.getOriginalFilename() + " " + scan.getContentType() + " "
                + new String(scan.getBytes(), StandardCharsets.UTF_8);
    }

    @GetMapping("/mvc/download")
    public byte[] download() {
        return Script.download();
    }

    /** On Boot 4 the ETag filter holds back what an {@code SseEmitter} sends. */
    @GetMapping("/mvc/ticks")
    public StreamingResponseBody ticks(HttpServletResponse response) {
        return out -> {
            for (Iterator<String> ticks = script.ticks(); ticks.hasNext(); ) {
                out.write(("data: " + ticks.next() + "\n\n").getBytes(StandardCharsets.UTF_8));
                response.getOutputStream().flush();
            }
        };
    }

    @GetMapping("/mvc/secret")
    @PreAuthorize("hasAuthority('SCOPE_secret')")
    public String secret() {
        return "secret";
    }

    @GetMapping("/mvc/private/orders")
    @PreAuthorize("hasAuthority('SCOPE_orders:read')")
    public String orders(Principal user) {
        return user.getName();
    }

    @GetMapping("/mvc/count")
    public CompletableFuture<Integer> count() {
        return script.count();
    }
}
