preview-looked-at = Busca: { $reading } ({ $zone }).
preview-footer = { preview-looked-at } Não chamo ninguém até você enviar.
preview-organiser = { USER($userId) } (você)
preview-part =
    { $part ->
        [breakfast] a hora do café da manhã
        [brunch] a hora do brunch
        [lunch] a hora do almoço
       *[dinner] a hora do jantar
        [night] a noite
        [evening] a noite
        [afternoon] a tarde
        [daytime] a luz do dia
        [morning] a manhã
    }
preview-in-part = -# O título sugere { preview-part }, então foi o que escolhi.
preview-outside-part = -# O título sugere { preview-part }, mas este é o horário mais próximo que serve.
preview-short-notice = -# ⚠️ É menos de um dia de antecedência, porque nada depois disso serve.
preview-named-left-out =
    { $count ->
        [one] Uma das pessoas que você indicou não se encaixa. Ela ainda pode
       *[other] { $count } das pessoas que você indicou não se encaixam. Elas ainda podem
    } pegar uma vaga livre.
preview-range =
    Vai rolar assim que { $atLeast } confirmarem{ $free ->
        [0] {""}
        [one] , e { $free } vaga continua livre
       *[other] , e { $free } vagas continuam livres
    }.
preview-group = 👥 { ALL($people) }
preview-unconfirmed = -# † Sem confirmação de uma agenda em dia, mas dentro dos horários habituais da pessoa.
no-looks-left = -# Não usei a agenda de { USERS($userIds) }, então esse horário pode estar ocupado. Uma agenda só permite certo número de consultas em 24 horas, e as disponíveis para você acabaram.
preview-time-unknown = -# ‡ Não se inscreveu, então não sei quando pode. Mesmo assim, pode responder.
preview-open-call =
    {"**"}Convite aberto:** { $seats ->
        [0] as pessoas que você indicou ocupam todas as vagas, e as outras podem entrar na lista de espera.
        [one] { $seats } vaga fica com quem responder primeiro neste canal.
       *[other] { $seats } vagas ficam com quem responder primeiro neste canal.
    }

why-basis =
    { $basis ->
       *[closest] o grupo mais próximo de você que está livre ao mesmo tempo
        [next] outro grupo próximo que está livre ao mesmo tempo
        [swapped] o grupo mais próximo depois da sua troca
        [mixed] um grupo próximo que dá preferência a quem não recebe convite há um tempo
        [again] as mesmas pessoas de antes, livres ao mesmo tempo de novo
        [cut-short] o grupo mais próximo que achei a tempo
    }
why-group = **Por que este grupo:** { why-basis }.
why-group-from-role = **Por que este grupo:** { why-basis }, de { ROLE($roleId) }.
why-group-from-server = **Por que este grupo:** { why-basis }, do servidor inteiro.
why-pair-knows = Vocês se conhecem.
why-all-named = **Por que este grupo:** são as pessoas que você indicou.
why-most-named = **Por que este grupo:** das pessoas que você indicou, o máximo que consegue se reunir.
why-untied =
    Ainda não sei o quanto você conhece { USERS($userIds) }: { $count ->
        [one] essa pessoa preenche uma vaga
       *[other] essas pessoas preenchem vagas
    } que seus conhecidos não puderam ocupar. **Adicionar pessoas** coloca alguém no lugar.
why-all-know = Todo mundo se conhece.
why-each-knows =
    { $known ->
        [0] Alguém do grupo ainda não conhece nenhum dos outros.
        [one] Cada pessoa conhece pelo menos uma das outras.
       *[other] Cada pessoa conhece pelo menos { $known } das outras.
    }
why-named-are-friends = As pessoas que você indicou contam como suas amigas.
why-cut-short = A busca foi interrompida, então pode existir um grupo mais próximo.

preview-send = Enviar convites
preview-send-privately = Enviar em tópico privado
preview-post-open-call = Publicar convite aberto
preview-other-groups = Outros grupos
preview-mix = Variar
preview-unmix = Mais próximos primeiro
preview-swap = Trocar alguém
preview-add-people = Adicionar pessoas
preview-unnamed-guest = Um convidado
preview-discard = Descartar

other-times = Outros horários

preview-note =
    { $note ->
        [no-other-group] Não tenho outro grupo para mostrar, então aqui está o mais próximo de novo.
        [no-replacement] Ninguém mais se encaixa no lugar dessa pessoa.
        [nothing-to-mix] Dar preferência a quem não recebe convite há um tempo resulta no mesmo grupo. **Outros grupos** mostra o resto.
       *[no-longer-holds] Algo mudou desde a minha proposta, então procurei de novo. Nada foi enviado.
    }
preview-not-yours = Esta prévia não é sua. Crie a sua com `/plan`.
preview-discarded = Descartado. Não chamei ninguém.
preview-expired = Esta prévia expirou, e nada foi enviado. Use `/plan` de novo para criar outra.
preview-changed = A prévia mudou logo antes desse clique. Agora ela está assim.
preview-unknown-choice = Essa opção não está nesta prévia. Escolha outra ou use `/plan` de novo.

send-done = Enviei { TITLE($what) }. Com `/plans` você pode remarcar, cancelar ou repetir o plano.
send-asked = Perguntei quais horários servem para { TITLE($what) }, e vou definir o melhor por conta própria. Você conta como livre em todos, a menos que também escolha os seus.
send-delayed = Salvei { TITLE($what) }. O Discord não está aceitando mensagens agora, então publico assim que der.
send-no-group = Ainda não há grupo para convidar. Escolha antes uma das mudanças.
send-plan-gone = Esse plano não está mais salvo. Use `/plan` de novo.
send-blocked = O AutoMod deste servidor bloqueou o convite. Use `/plan` de novo com outras palavras em `what` e `where`.
send-forbidden = O Discord não me deixou publicar aqui, então nada foi enviado. Peça a um admin para conferir `/setup` ou use outro canal.
send-no-private-threads = O Discord só tem tópicos privados em canais de texto comuns. Planeje em um deles ou envie aqui.

no-match-too-few-joined = **Pouca gente se inscreveu** para eu escolher um grupo de { $people }. Escolha qualquer pessoa deste canal em **Adicionar pessoas**: ela não precisa ter se inscrito.
no-match-too-few-in-role = **Pouca gente se inscreveu** entre quem tem esse cargo e vê este canal, e não dá para formar um grupo de { $people }. Escolha outras pessoas em **Adicionar pessoas**: elas não precisam ter se inscrito.
no-match-too-few-ties = **Pouca gente se conhece** ao seu redor para um grupo de { $people }, pelo que sei até agora. Escolha quem quiser em **Adicionar pessoas** ou indique amigos com `/me friend`.
no-match-organiser-busy = **Não há horário em comum**, porque você não está livre por { DURATION($minutes) } nesse período. `/me show` desenha sua semana, e `/me hours` muda seus horários habituais.
no-match-no-common-time = **Não há horário em comum**: não achei um grupo de { $people } que possa se reunir por { DURATION($minutes) } nesse período.
no-match-gave-up = **A busca foi interrompida** antes de achar um grupo de { $people }. Pode ser que exista um.
no-match-next =
    { $remedies ->
        [0] Um convite aberto dá as vagas a quem responder primeiro.
        [one] Já conferi: com esta mudança dá para formar um grupo.
       *[other] Já conferi: com qualquer uma destas mudanças dá para formar um grupo.
    }
no-match-open-call = Fazer convite aberto
no-match-worth-asking = Mas os horários habituais são só um palpite, então **Perguntar quando dá** pode muito bem achar um.

remedy-attend = Eu posso mesmo assim
remedy-unblock = Seguir sem { ALL($names) }
remedy-fewer = Menos pessoas: { $people }
remedy-shorter = Mais curto: { DURATION($minutes) }
remedy-later = Mais adiante: { $reading }
remedy-wider =
    Ampliar: { $reach ->
        [2] amigos de amigos
       *[other] além de amigos de amigos
    }
remedy-strangers = Mais desconhecidos: até { $strangers } por pessoa
remedy-fill = Completar com outros
remedy-unnamed = Não insistir em quem indiquei
