// The SPARQL protocol, by POST only, on Jena's TDB2 with a default graph that is the union of the named ones.
import com.sun.net.httpserver.*;
import java.io.*;
import java.net.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import org.apache.jena.query.*;
import org.apache.jena.tdb2.*;
import org.apache.jena.update.*;

public class Endpoint {
  static final Dataset DATA = TDB2Factory.createDataset();

  public static void main(String[] args) throws IOException {
    DATA.getContext().set(TDB2.symUnionDefaultGraph, true);
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", Integer.parseInt(args[0])), 0);
    server.createContext("/", Endpoint::handle);
    server.start();
  }

  static void handle(HttpExchange exchange) throws IOException {
    ByteArrayOutputStream answer = new ByteArrayOutputStream();
    int status = 200;
    try {
      run(formIn(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8)), answer);
    } catch (RuntimeException error) {
      status = 400;
      answer.writeBytes(String.valueOf(error.getMessage()).getBytes(StandardCharsets.UTF_8));
    }
    exchange.getResponseHeaders().set("Content-Type", status == 200 ? "application/sparql-results+json" : "text/plain");
    exchange.sendResponseHeaders(status, answer.size() == 0 ? -1 : answer.size());
    answer.writeTo(exchange.getResponseBody());
    exchange.close();
  }

  static Map<String, String> formIn(String body) {
    Map<String, String> form = new HashMap<>();
    for (String pair : body.split("&")) {
      String[] parts = pair.split("=", 2);
      form.put(parts[0], parts.length > 1 ? URLDecoder.decode(parts[1], StandardCharsets.UTF_8) : "");
    }
    return form;
  }

  static void run(Map<String, String> form, OutputStream answer) {
    if (form.containsKey("update")) {
      DATA.executeWrite(() -> UpdateAction.parseExecute(form.get("update"), DATA));
      return;
    }
    Query query = QueryFactory.create(form.getOrDefault("query", ""));
    if (form.containsKey("default-graph-uri")) query.addGraphURI(form.get("default-graph-uri"));
    DATA.executeRead(() -> {
      try (QueryExecution execution = QueryExecutionFactory.create(query, DATA)) {
        if (query.isAskType()) ResultSetFormatter.outputAsJSON(answer, execution.execAsk());
        else ResultSetFormatter.outputAsJSON(answer, execution.execSelect());
      }
    });
  }
}
