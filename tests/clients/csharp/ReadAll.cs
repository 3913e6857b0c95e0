using System;
using System.IO;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

/// <summary>ReadAll SAVED READ: reads each saved text into its generated model, and writes what that holds.</summary>
static class ReadAll
{
    static void Main(string[] arguments)
    {
        // As the generated ApiClient has it.
        var settings = new JsonSerializerSettings
        {
            ConstructorHandling = ConstructorHandling.AllowNonPublicDefaultConstructor,
        };
        var read = new JArray();
        foreach (JToken saved in JArray.Parse(File.ReadAllText(arguments[0])))
        {
            Type model = Type.GetType("Org.OpenAPITools.Model." + (string)saved["model"], true);
            object value = JsonConvert.DeserializeObject((string)saved["text"], model, settings);
            read.Add(JsonConvert.SerializeObject(value, settings));
        }
        File.WriteAllText(arguments[1], read.ToString());
    }
}
