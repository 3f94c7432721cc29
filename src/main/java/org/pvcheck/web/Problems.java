package org.pvcheck.web;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.router.JavalinDefaultRoutingApi;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.pvcheck.render.Json;
import org.pvcheck.support.BrokenPackException;
import org.pvcheck.support.InvalidInputException;
import org.pvcheck.support.Problem;

/** Answers every failure as problem+json (RFC 9457). */
final class Problems {
  private Problems() {}

  static void register(JavalinDefaultRoutingApi routes, Consumer<String> log) {
    routes.exception(
        HttpResponseException.class,
        (e, request) -> {
          e.getDetails().entrySet().stream()
              .filter(detail -> detail.getKey().toLowerCase(Locale.ROOT).contains("methods"))
              .forEach(methods -> request.header("Allow", methods.getValue()));
          send(
              request,
              HttpStatus.forStatus(e.getStatus()),
              String.valueOf(e.getMessage()),
              List.of());
        });
    routes.exception(
        InvalidInputException.class,
        (e, request) ->
            send(
                request,
                HttpStatus.BAD_REQUEST,
                "The request cannot be read, so there is no verdict.",
                e.problems()));
    routes.exception(
        BrokenPackException.class,
        (e, request) -> {
          e.problems().forEach(problem -> log.accept(problem.toString()));
          send(
              request,
              HttpStatus.INTERNAL_SERVER_ERROR,
              "The rule pack is broken, so there is no verdict.",
              e.problems());
        });
    routes.exception(
        Exception.class,
        (e, request) -> {
          log.accept("pvcheck: internal error in " + request.path() + ": " + e);
          send(
              request,
              HttpStatus.INTERNAL_SERVER_ERROR,
              "Internal error; the server's log has the cause.",
              List.of());
        });
  }

  private static void send(
      Context request, HttpStatus status, String detail, List<Problem> problems) {
    Answers.json(
        request.status(status),
        "application/problem+json",
        json -> {
          json.writeStringField("type", "about:blank");
          json.writeStringField("title", status.getMessage());
          json.writeNumberField("status", status.getCode());
          json.writeStringField("detail", detail);
          Json.errors(json, problems);
        });
  }
}
