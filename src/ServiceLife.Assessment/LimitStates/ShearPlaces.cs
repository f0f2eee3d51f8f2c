namespace ServiceLife.Assessment;

/// <summary>The shears of a beam that are worth checking, each in a direction.</summary>
internal static class ShearPlaces
{
    /// <summary>A shear that stays below this share of the beam's largest is not checked.</summary>
    private const double Negligible = 0.1;

    /// <summary>The share by which a load may be heavier or lighter than expected, in judging that.</summary>
    private const double Leeway = 0.3;

    public static (Effect Shear, int Sign)[] Of(RandomBeam random)
    {
        Beam beam = random.Beam;
        BeamLife life = random.MeanLife();
        life.Whole.StepTo(0);
        (Effect Shear, int Sign)[] candidates =
        [
            .. Shears(beam).SelectMany(shear => new[] { (shear, 1), (shear, -1) }),
        ];
        double[] byPrestress =
        [
            .. candidates.Select(place =>
                place.Sign
                * ShearResistance.ByPrestress(
                    life.Whole[place.Shear.Station],
                    place.Shear.Side,
                    SlopesAt(beam, place.Shear)
                )
            ),
        ];
        double Possible(int place, int node)
        {
            (Effect shear, int sign) = candidates[place];
            IEnumerable<double> lasting = beam
                .PermanentLoads.Select(load => sign * life.Loading.Of(load, shear, node))
                .Append(-byPrestress[place]);
            return lasting.Sum(part => part + (Leeway * Math.Abs(part)))
                + random.HeavyEffect(life.Loading, shear, sign, node);
        }

        var matters = new bool[candidates.Length];
        for (int node = life.Grid.FirstChecked; node < life.Grid.Count; node++)
        {
            double[] possible = [.. candidates.Select((_, place) => Possible(place, node))];
            double least = Negligible * possible.Max();
            matters = [.. matters.Zip(possible, (earlier, now) => earlier || now > least)];
        }

        return [.. candidates.Where((_, place) => matters[place])];
    }

    /// <summary>Of each layer, where a shear is taken.</summary>
    public static double[] SlopesAt(Beam beam, Effect shear) =>
        [.. beam.Paths.Select(path => path?.Slope(beam.Mesh.Fractions[shear.Station], shear.Side) ?? 0)];

    /// <summary>
    /// Those of all stations clear of the supports. A point load nearer to a support counts in full at the first of
    /// them.
    /// </summary>
    private static IEnumerable<Effect> Shears(Beam beam)
    {
        BeamMesh mesh = beam.Mesh;
        int[] underPoints = [.. beam.Loads.SelectMany(load => load.Points).Select(mesh.StationAt)];
        int[] kinks =
        [
            .. beam.Layers.SelectMany(layer => layer.Profile?.HoldDowns(mesh.Supports) ?? []).Select(mesh.StationAt),
        ];
        Effect[] zones =
        [
            .. beam.ShearZones.Select(zone => new Effect(
                mesh.StationAt(zone.Clear),
                zone.Side,
                mesh.StationAt(zone.Support)
            )),
        ];
        static bool Holds(Effect zone, int station) =>
            zone.Side * (station - zone.PointsAt) >= 0 && zone.Side * (zone.Station - station) > 0;

        // The shear jumps under a point load and at a tendon's kink, so there both sides count.
        IEnumerable<Effect> clear =
            from station in Enumerable.Range(0, mesh.Count)
            where !zones.Any(zone => Holds(zone, station))
            from side in underPoints.Contains(station) || kinks.Contains(station)
                ? [-1, 1]
                : new[] { station == 0 ? 1 : -1 }
            where station + side >= 0 && station + side < mesh.Count
            select Effect.Shear(station, side);
        return clear.Concat(zones.Where(zone => underPoints.Any(station => Holds(zone, station))));
    }
}
