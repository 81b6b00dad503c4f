# The method marginal, as a rule: a job is charged what its arrival adds to the cost.
# It works under any policy. Try: dualstep figure2 --policy setf --rule THIS_FILE

check = "bound"  # ask only that λ ≥ 0, and that the dual bounds the cost

def cost(job, completion):
    return job.weight * g(completion - job.release)

def arrive(plan):
    z = plan.z  # the job that has just arrived
    added = cost(z, z.completion)

    # job.old_completion is when the job would have completed without z.
    for job in plan.pending:
        if job != z and job.completion != job.old_completion:
            delay_cost = cost(job, job.completion) - cost(job, job.old_completion)
            added += delay_cost

    # λ is a price for each unit of work, so Σ λ·size is the whole cost.
    set_lambda(z, added / z.size, "the cost that it adds, for each unit of its size")
