using Akka.Actor;
using ServiceLife.Simulation;

namespace ServiceLife.Tests;

public class LossyLinkTests
{
    [Fact]
    public async Task Every_case_comes_back_once_over_a_link_that_loses_a_fifth_of_its_parcels()
    {
        static CaseDefinition Read(byte[] order) =>
            Formulas($"x: {{dist: normal, mean: {order[0]}, sd: 10}}", "x") with
            {
                Options = new() { Method = Method.Form },
            };
        using ActorSystem system = ActorSettings.StartLocal();
        IActorRef study = system.ActorOf(
            Props.Create<StudyActor>(TimeSpan.Zero, (Action<int>)(_ => { }), (Action<Exception>)(_ => { }))
        );
        system.ActorOf(Props.Create<LossyLink>(study, (Func<byte[], CaseDefinition>)Read));
        Job[] jobs =
        [
            .. Enumerable.Range(1, 12).Select(i => new Job([(byte)i, .. new byte[i % 2 * 150_000]], _ => { })),
        ];
        Array.ForEach(jobs, job => study.Tell(job, ActorRefs.NoSender));
        Finished[] outcomes = await Task.WhenAll(jobs.Select(job => job.Done.Task))
            .WaitAsync(TimeSpan.FromMinutes(4), TestContext.Current.CancellationToken);
        Assert.All(outcomes, (outcome, i) =>
            Near((i + 1) / 10.0, ResultBytes.Read(outcome.Result).LimitStates[0].Estimates[0].Beta, 1e-6)
        );
        Assert.True(outcomes.Max(outcome => outcome.Ticket) > jobs.Length, "nothing had to be handed out again");
    }

    [Fact]
    public void A_message_with_a_piece_missing_is_dropped_and_the_next_is_whole()
    {
        var (sender, receiver) = (new Packer("a"), new Packer("a"));
        var bytes = new byte[450_000];
        new Random(1).NextBytes(bytes);
        Assert.All(sender.Pack(new Finished(1, bytes)).Where(parcel => parcel.Index != 2), parcel =>
            Assert.Null(receiver.Unpack(parcel))
        );
        Assert.Equal(
            bytes,
            Assert.IsType<Finished>(sender.Pack(new Finished(2, bytes)).Select(receiver.Unpack).ToList()[^1]).Result
        );
        Assert.Null(receiver.Unpack(new Parcel("a", 9, 0, 1, [200, 1, 2, 3, 4, 5, 6, 7, 8])));
    }

    internal sealed class LossyLink : ReceiveActor
    {
        public LossyLink(IActorRef study, Func<byte[], CaseDefinition> read)
        {
            var (random, packer) = (new Random(1), new Packer("test"));
            IActorRef pool = Context.ActorOf(Props.Create<PoolActor>(Self, 3, read));
            Receive<WorkMessage>(message =>
            {
                foreach (
                    WorkMessage arrived in packer
                        .Pack(message)
                        .Where(_ => random.Next(5) > 0)
                        .Select(packer.Unpack)
                        .OfType<WorkMessage>()
                )
                {
                    (Sender.Equals(pool) ? study : pool).Tell(arrived);
                }
            });
        }
    }
}
