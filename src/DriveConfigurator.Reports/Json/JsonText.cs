using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace DriveConfigurator.Reports.Json;

/// <summary>The habits that all <c>--json</c> output shares.</summary>
internal static class JsonText
{
    public const int Format = 1;

    // Relaxed, so that N·m and σ stay legible; quotes and control characters are still escaped.
    private static JsonWriterOptions Options => new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>One object that starts with its format.</summary>
    public static string Document(Action<Utf8JsonWriter> members)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, Options))
        {
            json.WriteStartObject();
            json.WriteNumber("format", Format);
            members(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan) + "\n";
    }

    /// <summary>A document of one list, written as it grows, for a list that may not fit in memory.</summary>
    public static void List<T>(
        TextWriter output, string name, IEnumerable<T> items, Action<Utf8JsonWriter, T> write, Action<Utf8JsonWriter>? head = null)
    {
        const int Block = 64 * 1024;
        var buffer = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(buffer, Options);
        void Drain()
        {
            json.Flush();
            output.Write(Text.TerminalText.Safe(Encoding.UTF8.GetString(buffer.WrittenSpan)));
            buffer.ResetWrittenCount();
        }

        json.WriteStartObject();
        json.WriteNumber("format", Format);
        head?.Invoke(json);
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            write(json, item);
            if (buffer.WrittenCount > Block) Drain();
        }

        json.WriteEndArray();
        json.WriteEndObject();
        Drain();
        output.Write('\n');
    }

    /// <summary>A number, or null where it is unknown or not finite.</summary>
    public static void Number(this Utf8JsonWriter json, string name, double? value)
    {
        json.WritePropertyName(name);
        json.Number(value);
    }

    public static void Number(this Utf8JsonWriter json, double? value)
    {
        if (value is { } known && double.IsFinite(known)) json.WriteNumberValue(known == 0 ? 0 : known);
        else json.WriteNullValue();
    }

    public static void Texts<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items)
    {
        json.WriteStartArray(name);
        foreach (T item in items) json.WriteStringValue($"{item}");
        json.WriteEndArray();
    }
}
