select * exclude (scenario) from {{ ref('stg_scenario_population') }}
where coalesce(scenario, 'base') = 'base'
