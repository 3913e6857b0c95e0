import java.io.File;
import java.util.Map;
import org.openapitools.client.ApiClient;
import org.openapitools.client.api.BatchApi;
import org.openapitools.client.api.DocumentsApi;
import org.openapitools.client.api.DrivesApi;
import org.openapitools.client.model.DocumentRequest;
import org.openapitools.client.model.LengthAnswer;
import org.openapitools.client.model.LengthRequest;
import org.openapitools.client.model.SummaryAnswer;
import org.openapitools.client.model.SummaryRequest;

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

    SummaryRequest selection = new SummaryRequest().operation("drives/selection")
        .input(Map.of("power", "37 kW", "driver_rpm", 750, "driven_rpm", 250, "impact", "smooth"));
    SummaryAnswer summary = new BatchApi(client).summarizeSelection(selection, null, null);

    System.out.println(answer.getResult().getLinks() + " " + file.getName());
    System.out.println(summary.getResult().getCandidates().size());
  }
}
