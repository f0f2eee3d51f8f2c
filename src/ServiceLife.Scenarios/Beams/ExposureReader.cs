namespace ServiceLife.Scenarios;

/// <summary>Reads the climate, and the models of ingress and corrosion that its class implies.</summary>
internal static class ExposureReader
{
    private static readonly QuantityKind Humidity = new(Unit.Percent, 5, 100) { Ceiling = 100 };
    private static readonly QuantityKind Share = QuantityKind.Factor(0, 1).Fixed with { Ceiling = 1 };

    public static Exposure Read(Entry exposure, InputTable table, ConcreteReader concrete)
    {
        Entry classEntry = exposure["class"].Required("XC3");
        string? refusal = classEntry.Text() is { } text ? NotModelled.Refusal(text) : null;
        if (refusal is not null)
        {
            classEntry.Error(refusal);
        }

        ExposureClass kind = ExposureClass.All[refusal is null ? classEntry.Choice(ExposureClass.All.Keys, "XC3") : "XC3"];
        Input humidity = table.Read(exposure["relative_humidity"], Humidity, DefaultValue.Exact(kind.Humidity, Sources.Assumed));
        if (table.Mean(humidity) < 40)
        {
            exposure["relative_humidity"].Warn("the creep and carbonation models hold from 40 %; in drier air they overstate carbonation");
        }

        Input temperature = table.Read(exposure["temperature"], new(Unit.Celsius, -20, 50) { Floor = -60 }, DefaultValue.Exact(20, "the models' reference temperature"));
        return new Exposure
        {
            RelativeHumidity = humidity,
            Faces = ReadFaces(exposure["faces"]),
            Ingress = ReadCarbonation(exposure, table, kind, concrete, humidity),
            Corrosion = ReadCorrosion(exposure["corrosion"], table, kind, temperature),
        };
    }

    private static Faces ReadFaces(Entry entry)
    {
        string[] names = [.. entry.Items(3).Select(face => face.Choice(["bottom", "sides", "top"])).OfType<string>()];
        entry.Context.List(entry.Path, names.Length > 0 ? string.Join(", ", names) : "bottom, sides, top", names.Length > 0 ? null : "all faces");
        return names.Length == 0 ? Faces.All : names.Aggregate((Faces)0, (faces, name) => faces | Enum.Parse<Faces>(name, ignoreCase: true));
    }

    private static Carbonation ReadCarbonation(Entry exposure, InputTable table, ExposureClass kind, ConcreteReader concrete, Input humidity)
    {
        Entry model = exposure["carbonation"];
        Input rain = table.Read(exposure["driving_rain"], Share, DefaultValue.Exact(kind.DrivingRain, kind.DrivingRain > 0 ? Sources.Assumed : "sheltered"));
        Input wetness = table.Read(exposure["time_of_wetness"], Share, DefaultValue.Exact(0.2, Sources.Assumed));
        Input curing = concrete.Definition.Curing;

        // An exponent that can have no effect stays a constant, so that it costs nothing and is not listed as a sensitivity.
        static DefaultValue Where(bool matters, DefaultValue value) => matters ? value : value with { Sd = 0 };
        return new Carbonation
        {
            Humidity = humidity,
            Curing = curing,
            CuringExponent = table.Read(model["curing_exponent"], new QuantityKind(Unit.None, -2, 0).Fixed, Where(table[curing].IsRandom || table.Mean(curing) != 7, DurabilityDefaults.CuringExponent)),
            InverseResistance = table.Read(
                model["inverse_resistance"], new(Unit.Special("1e-11 (m2/s)/(kg/m3)", Carbonation.TableUnit), 0, 500), DurabilityDefaults.InverseResistance(concrete, model["inverse_resistance"])),
            TestFactor = table.Read(model["test_factor"], QuantityKind.Factor(0), DurabilityDefaults.TestFactor),
            TestError = table.Read(model["test_error"], new(Unit.Special("(mm2/yr)/(kg/m3)", 1), 0, 5000), DurabilityDefaults.TestError),
            Co2 = table.Read(exposure["co2"], new(Unit.PartsPerMillion, 100, 100_000) { Floor = 0 }, DurabilityDefaults.Co2),
            DrivingRain = rain,
            TimeOfWetness = wetness,
            RainExponent = table.Read(model["rain_exponent"], new QuantityKind(Unit.None, 0, 3).Fixed, Where(table.Mean(rain) * table.Mean(wetness) > 0, DurabilityDefaults.RainExponent)),
        };
    }

    private static Corrosion ReadCorrosion(Entry corrosion, InputTable table, ExposureClass kind, Input temperature)
    {
        if (corrosion["rate"].IsGiven)
        {
            return new Corrosion { Rate = table.Read(corrosion["rate"], new(Unit.MicronPerYear, 0, 5000)), Temperature = temperature };
        }

        string name = corrosion["model"].Choice(["parrott", "tuutti"], "parrott", "Parrott's rates by humidity (unchecked)");
        return new Corrosion
        {
            Table = name == "tuutti" ? HumidityTable.Tuutti : HumidityTable.Parrott,
            Rate = table.Read(corrosion["factor"], QuantityKind.Factor(0, 100), DefaultValue.Lognormal(1, kind.RateCov, Sources.DuraCrete)),
            WetRate = corrosion["wet_rate"].Setting(Unit.MicronPerYear, 0, 5000, kind.WetRate, Sources.DuraCrete) / 1000,
            Temperature = temperature,
        };
    }
}
