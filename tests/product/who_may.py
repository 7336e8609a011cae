"""Who may use each route, stated apart from the code. A new route fails the walk until it is listed here."""

ADMIN = {"admin"}
MANAGERS = ADMIN | {"manager"}  # the admin of this one project
RECORDERS = MANAGERS | {"inspector"}
ISSUERS = MANAGERS | {"supervisor"}
STAFF = RECORDERS | ISSUERS
MEMBERS = STAFF | {"owner"}
USERS = MEMBERS | {"outsider"}
ANYONE = USERS | {"nobody"}

# An entry such as `POST:documents.index` narrows one method of a route.
_ROUTES = (
    (
        ANYONE,
        """static field.shell field.asset field.worker field.manifest health.check logins.set_up logins.log_in
        logins.choose_language tablets.start tablets.certificate verification.show api-docs.openapi_json""",
    ),
    (
        USERS,
        """account.show account.add_token logins.log_out projects.index queue.index reference.index reference.show
        tablets.connect api_field.session api_field.projects api_field.pack api_projects.index api_reviews.queue
        api_sync.sync""",
    ),
    (
        MEMBERS,
        """projects.enter overview.show lots.index lots.show records.show search.index sampling.show files.download
        printing.lot printing.record exports.records exports.lots dossiers.index dossiers.download dossiers.volume
        dossiers.handover api_lots.index api_lots.show api_overview.show api_overview.strip api_projects.show
        api_projects.sections api_projects.dossiers api_records.search api_records.show api_records.history""",
    ),
    (
        STAFF,
        """documents.index dossiers.progress exports.nonconformances exports.registers exports.template held.index
        held.show labels.index limits.index nonconformances.index records.plan registers.index registers.show
        reviews.rejudge sampling.draw trends.index trends.show api_held.index api_held.show api_held.admit
        api_nonconformances.index api_nonconformances.plan api_overview.gaps api_overview.rates api_overview.readings
        api_projects.registers api_reviews.desk api_reviews.rejudge exports.lots_template exports.registers_template
        imports.nonconformances""",
    ),
    (
        RECORDERS,
        """imports.start imports.preview loggers.attach loggers.mark lot_plans.new lot_plans.edit outbox.upload
        records.ask_to_void registers.new registers.edit registers.certify registers.certificate reviews.submit
        reviews.withdraw api_field.photo api_field.lot api_field.owed api_reviews.submit api_reviews.withdraw
        api_reviews.ask_to_void imports.lots imports.registers""",
    ),
    (ISSUERS, "documents.new documents.require documents.withdraw POST:documents.index POST:dossiers.index"),
    (
        {"supervisor"},
        """queue.together records.answer_void reviews.accept reviews.send_back reviews.reopen api_held.dismiss
        api_reviews.accept api_reviews.accept_together api_reviews.send_back api_reviews.reopen
        api_reviews.answer_void""",
    ),
    (
        MANAGERS,
        """limits.confirm limits.edit limits.remove lot_plans.remove members.index projects.settings projects.edit
        sections.new sections.edit sections.remove""",
    ),
    (ADMIN, "people.index people.show people.reset_password projects.new account.revoke"),
)
WHO_MAY = {route: people for people, routes in _ROUTES for route in routes.split()}
