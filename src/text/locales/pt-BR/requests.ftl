request-needs-title = Diga qual é o plano, por exemplo `what: Jogos de tabuleiro`.
request-fewest-above-most = `at-least` é { $atLeast }, mas o grupo é de no máximo { $people }. Use `people: { $atLeast }` ou um `at-least` menor.
request-organiser-left-out = Você sempre faz parte do seu próprio plano. Tire seu nome de `without`.
request-group-too-large = Um grupo tem no máximo { $most } pessoas, contando com você. Indique menos em `with`.
request-named-and-left-out = { USER($userId) } está em `with` e em `without`. Deixe só em um.
request-names-avoided = { USER($userId) } está na sua lista de pessoas a evitar. Tire o nome de `with` ou mude a lista com `/me avoid`.
request-names-role = `{ $option }` aceita pessoas, não cargos. Para escolher convidados de um cargo, use a opção `role`.
request-unknown-person = Não sei quem é { QUOTE($typed) }. Digite @ e escolha cada pessoa na lista do Discord, por exemplo `{ $option }: @Ana @Leo`.
request-out-of-range = `{ $option }` é um número inteiro de { $least } a { $most }, por exemplo `{ $option }: { $example }`.
request-time-passed = Esse horário já passou. Use `/plan` de novo com um `when` mais adiante, por exemplo `when: amanhã à noite`.
request-needs-role = Neste servidor, só planeja quem tem { ROLE($roleId) }. Peça a uma dessas pessoas ou a um admin.
request-named-cannot-see =
    Este canal não é visível para { USERS($userIds) }. Planeje em um que seja, ou deixe { $count ->
        [one] essa pessoa
       *[other] essas pessoas
    } de fora.
request-names-bot =
    { USERS($userIds) } { $count ->
        [one] é um bot
       *[other] são bots
    }, e bots nunca são convidados. Indique só pessoas.
request-named-takes-none =
    { USERS($userIds) } { $count ->
        [one] limitou de quem recebe convites, então não posso convidar. Planeje sem essa pessoa; ela ainda pode
       *[other] limitaram de quem recebem convites, então não posso convidar. Planeje sem essas pessoas; elas ainda podem
    } pedir uma vaga.
request-named-not-joined =
    { USERS($userIds) } não se { $count ->
        [one] inscreveu
       *[other] inscreveram
    }, e neste servidor os planos são só para inscritos. Peça para usar `/join`, ou planeje sem quem não se inscreveu.
request-private-thread-too-large = Em um servidor tão grande, não consigo saber quem está neste tópico privado. Indique os convidados em `with`.
request-member-too-fast = Você está planejando rápido demais. Espere alguns segundos e tente de novo.
request-server-too-fast = Tem muita gente planejando ao mesmo tempo aqui. Espere alguns segundos e tente de novo.
request-solver-busy = Estou cuidando de muitos planos agora. Tente de novo em um minuto.
request-too-many-plans = Você já tem { $most } planos pela frente. Cancele um antes com `/plans`.

plan-with-title = Fazer um plano juntos
plan-with-what = O quê?
plan-with-what-example = Jogos de tabuleiro
plan-with-when = Quando?
plan-with-when-hint = Deixe em branco para os próximos 14 dias.
plan-with-when-example = sexta à noite
plan-with-people = Quantas pessoas?
plan-with-people-hint = Deixe em branco se for só você e essa pessoa. Depois dá para adicionar mais gente.
form-plan-title = Fazer um plano
form-plan-who = Com quem?
form-plan-who-hint = Não precisam ter se inscrito. Para as outras vagas, eu sugiro pessoas.
form-plan-people-hint = Contando com você. Deixe em branco para 4, ou para todos os escolhidos, se forem mais.
form-plan-open-people-hint = Contando com você. Deixe em branco para quem quiser ir.

request-has-invite = Um plano não pode conter convite para um servidor do Discord, porque o AutoMod não verifica o que eu publico. Tire o link e publique-o por conta própria.
request-barred = Um moderador proibiu você de planejar neste servidor. Você ainda pode responder a convites e cancelar seus planos com `/plans`.

doubt-half-of-day = Esse horário pode ser antes ou depois do meio-dia. Qual você quer dizer?
doubt-role = `with` aceita pessoas, e o Discord não me diz quem tem um cargo. Posso escolher entre quem tem o cargo e já entrou, como faz a opção `role`.
doubt-all-of-role = Todos de { $role } que já entraram ({ $count })
doubt-some-of-role = Escolher { $count } de { $role }
doubt-title = O título parece dizer quando ou com quem, e esta prévia não segue isso. O último botão segue.
doubt-stretch = Procurei { DURATION($minutes) } dentro desses dias. Você quis dizer o período todo?
doubt-whole-stretch = Planejar o período todo
doubt-with = Com { ALL($names) }
doubt-from-role = Convidados de { $role }
doubt-expired = Essa escolha não vale mais. Use `/plan` de novo.
