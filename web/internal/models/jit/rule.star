# Make each job in one batch, in the order of
# the due dates. Smaller batches wait less, but
# each needs a setup. Is there time for more?

def schedule(instance):
    jobs = instance["jobs"]
    by_due = sorted(range(len(jobs)),
                    key=lambda j: jobs[j]["due"])

    # Build backward, from the last job.
    order = []
    for j in reversed(by_due):
        order.insert(0, (j, jobs[j]["parts"]))
        show(timed(order), "One more job in front.")
    return timed(order)
