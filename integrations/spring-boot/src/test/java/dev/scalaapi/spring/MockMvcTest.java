package dev.scalaapi.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.multipart;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.put;

import jakarta.servlet.Filter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.web.servlet.AbstractFilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.boot.web.servlet.ServletContextInitializerBeans;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.mock.web.MockPart;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.test.web.servlet.setup.DefaultMockMvcBuilder;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

/** The same calls go to a service, under {@code /v1}, and to a controller, under {@code /mvc}. */
@Timeout(60)
class MockMvcTest {
    private static final byte[] SCAN = "one".getBytes(StandardCharsets.UTF_8);

    private static ConfigurableApplicationContext application;
    private static MockMvc mvc;

    /** Adds the filters that {@code @AutoConfigureMockMvc} does, whose package differs between Boot 3 and 4. */
    @BeforeAll
    @Timeout(600)
    static void start() throws ClassNotFoundException {
        application = TwinApplication.start("base=/v1");
        DefaultMockMvcBuilder builder = MockMvcBuilders.webAppContextSetup((WebApplicationContext) application);
        for (ServletContextInitializer each : new ServletContextInitializerBeans(application)) {
            if (each instanceof AbstractFilterRegistrationBean<?> registration) {
                Filter filter = registration.getFilter();
                builder.addFilter(filter, registration.getUrlPatterns().toArray(String[]::new));
            }
        }
        mvc = builder.build();
    }

    @AfterAll
    static void stop() {
        application.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1", "/mvc"})
    void aParamIsInTheQuery(String base) throws Exception {
        assertThat(text(get(base + "/search").param("q", "a b", "c&d=+%"))).isEqualTo("200 [a b, c&d=+%]");
        assertThat(text(get(base + "/search?q=a").param("q", "b").queryParam("q", "c")))
                .isIn("200 [a, b, c]", "200 [a, c, b]");
        assertThat(text(post(base + "/search").param("q", "a"))).isEqualTo("200 [a]");
        assertThat(text(get(base + "/search"))).startsWith("400");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1", "/mvc"})
    void aParamIsInTheForm(String base) throws Exception {
        assertThat(text(post(base + "/form")
                        .param("name", "a&")
                        .param("tags", "x,y")
                        .param("q", "!")))
                .isEqualTo("200 a&[x, y]!");
        assertThat(text(put(base + "/form")
                        .contentType(MediaType.APPLICATION_FORM_URLENCODED)
                        .param("name", "a")
                        .param("tags", "x")))
                .isEqualTo("200 a[x]");
        assertThat(text(post(base + "/form")
                        .contentType(MediaType.APPLICATION_FORM_URLENCODED)
                        .content("tags=x,y")
                        .param("name", "a")))
                .isEqualTo("200 a[x, y]");
        assertThat(text(post(base + "/form").formField("name", "a").formField("tags", "x")))
                .isEqualTo("200 a[x]");
        assertThat(text(post(base + "/form").param("tags", "x"))).startsWith("400");
    }

    @Test
    void aSignedFormKeepsItsBytes() throws Exception {
        byte[] body = "tags=x&name=a%20b".getBytes(StandardCharsets.UTF_8);

        assertThat(text(post("/v1/signed/form")
                        .contentType(MediaType.APPLICATION_FORM_URLENCODED)
                        .content(body)
                        .header("X-Signature", TwinController.SIGNATURE.sign(body))))
                .isEqualTo("200 a b[x]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1", "/mvc"})
    void multipartTakesFilesPartsAndParams(String base) throws Exception {
        assertThat(text(multipart(base + "/album")
                        .file(new MockMultipartFile("scan", "a.png", "image/png", SCAN))
                        .param("title", "Trip")))
                .isEqualTo("200 Trip a.png image/png one");
        assertThat(text(multipart(base + "/album")
                        .part(new MockPart("scan", "a.png", SCAN, MediaType.IMAGE_PNG))
                        .part(new MockPart("title", SCAN))))
                .isEqualTo("200 one a.png image/png one");
        assertThat(text(multipart(base + "/album").param("title", "Trip"))).startsWith("400");
    }

    @Test
    void filesStreamsAndLateAnswersAreWholeWhenTheCallReturns() throws Exception {
        Script script = application.getBean(Script.class);
        script.ticks.addAll(List.of("first", "second", Script.END));
        FutureTask<String> late = new FutureTask<>(() -> text(get("/v1/count")));
        new Thread(late).start();
        CompletableFuture<Integer> count = script.counts.take();

        assertThat(text(get("/v1/ticks"))).contains("data: first", "data: second");
        assertThat(mvc.perform(get("/v1/download")).andReturn().getResponse().getContentAsByteArray())
                .isEqualTo(Script.download());
        count.complete(3);
        assertThat(late.get()).isEqualTo("200 3");
    }

    private static String text(RequestBuilder request) throws Exception {
        MockHttpServletResponse response = mvc.perform(request).andReturn().getResponse();
        return response.getStatus() + " " + response.getContentAsString();
    }
}
