# The method marginal: a job is charged what its arrival adds to the cost.
# Try it with: dualstep figure2 --policy setf --rule THIS_FILE

check = "bound"  # works under any policy

def cost(job, completion):
    return job.weight * g(completion - job.release)

def arrive(plan):
    z = plan.z  # the job that has just arrived
    charge = cost(z, z.completion)

    # j.old_completion is when j would have completed without z.
    for j in plan.pending:
        if j != z and j.completion != j.old_completion:
            extra = cost(j, j.completion) - cost(j, j.old_completion)
            charge += extra

    # λ is a price for each unit of work: Σ λ·size is the whole cost.
    set_lambda(z, charge / z.size, "its charge, divided by its size")
