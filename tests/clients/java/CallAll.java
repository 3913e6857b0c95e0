import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.model.Problem;

/** CallAll URL CALLS ANSWERS: makes each call through the generated client, and writes what its models then hold. */
public class CallAll {
  public static void main(String[] arguments) throws Exception {
    ApiClient client = new ApiClient();
    client.updateBaseUri(arguments[0]);
    ObjectMapper mapper = client.getObjectMapper();
    List<Object> answers = new ArrayList<>();
    for (JsonNode call : mapper.readTree(new File(arguments[1]))) {
      try {
        answers.add(answer(client, mapper, call));
      } catch (Exception error) {
        throw new Exception(call.toString(), error);
      }
    }
    mapper.writeValue(new File(arguments[2]), answers);
  }

  static Object answer(ApiClient client, ObjectMapper mapper, JsonNode call) throws Exception {
    Class<?> api = Class.forName("org.openapitools.client.api." + call.get("api").asText());
    Method method = Arrays.stream(api.getMethods())
        .filter(each -> each.getName().equals(call.get("method").asText()))
        .min(Comparator.comparing(Method::getParameterCount))
        .orElseThrow();
    List<Object> values = new ArrayList<>();
    for (Parameter parameter : method.getParameters()) {
      boolean isBody = parameter.getType().getPackageName().equals(Problem.class.getPackageName());
      JsonNode value = isBody ? call.get("body") : call.get("parameters").get(parameter.getName());
      values.add(mapper.convertValue(value, mapper.constructType(parameter.getParameterizedType())));
    }
    try {
      Object answer = method.invoke(api.getConstructor(ApiClient.class).newInstance(client), values.toArray());
      return answer instanceof File ? Files.readString(((File) answer).toPath()) : answer;
    } catch (InvocationTargetException thrown) {
      if (thrown.getCause() instanceof ApiException && ((ApiException) thrown.getCause()).getCode() >= 400) {
        return mapper.readValue(((ApiException) thrown.getCause()).getResponseBody(), Problem.class);
      }
      throw thrown;
    }
  }
}
