import java.io.File;
import java.util.Map;
import org.openapitools.client.ApiClient;
import org.openapitools.client.api.DocumentsApi;
import org.openapitools.client.api.DrivesApi;
import org.openapitools.client.model.DocumentRequest;
import org.openapitools.client.model.LengthAnswer;
import org.openapitools.client.model.LengthRequest;

/** Example URL: the calls that docs/clients.md shows. */
public class Example {
  public static void main(String[] arguments) throws Exception {
    ApiClient client = new ApiClient();
    client.updateBaseUri(arguments[0]);

    LengthRequest request = new LengthRequest().chain("RS60").driverTeeth(15).drivenTeeth(45).links(56);
    LengthAnswer answer = new DrivesApi(client).drivesLength(request, null, null, null, null, null, null);

    DocumentRequest drawing = new DocumentRequest().operation("drives/length").format(DocumentRequest.FormatEnum.DXF)
        .input(client.getObjectMapper().convertValue(request, Map.class));
    File file = new DocumentsApi(client).createDocument(drawing, null, "Mixer drive", null, null);

    System.out.println(answer.getResult().getLinks() + " " + file.getName());
  }
}
