provider-name =
    { $provider ->
       *[google] Google Agenda
        [outlook] Outlook
        [icloud] iCloud
        [proton] Proton Calendar
        [nextcloud] Nextcloud
        [fastmail] Fastmail
    }
provider-steps =
    { $provider ->
       *[google] no navegador, menu da agenda › Configurações e compartilhamento › Endereço secreto no formato iCal
        [outlook] Configurações › Calendário › Calendários compartilhados › Publicar um calendário › Pode exibir quando estou ocupado › o link ICS
        [icloud] botão de compartilhar ao lado do calendário › Calendário Público › copie o link
        [proton] Configurações › Calendários › o calendário › Compartilhar fora do Proton › Criar link › Visualização limitada
        [nextcloud] menu de compartilhamento do calendário › Link de compartilhamento › copie o link
        [fastmail] Configurações › Calendários › Editar e compartilhar › marque livre/ocupado › copie o link e salve
    }
provider-google-caveat = O Google marca novos eventos de dia inteiro como livres, então marque suas férias como Ocupado para contarem.
provider-outlook-caveat = O Outlook marca novos eventos de dia inteiro como livres, e pode publicar só os próximos seis meses.
provider-proton-caveat = O Proton pode levar até oito horas para publicar uma mudança.
provider-nextcloud-caveat = O Nextcloud deixa os eventos privados fora do link, então eles não contam.

feed-advice-provider = Para pegar o link certo no { provider-name }: { $steps }.
feed-advice-any-link = Nas opções de compartilhamento da sua agenda, procure um link chamado iCal, ICS ou Assinar que abra sem login.
feed-advice-export = Exporte um arquivo .ics do seu app de agenda e use esse arquivo.
feed-advice-upload-again = Envie o arquivo de novo.
feed-advice-rota = Coloque em cada linha da escala a data e os horários, como em `Tarde,2027-03-02,14:00,2027-03-02,22:00`, sob o cabeçalho `Subject,Start Date,Start Time,End Date,End Time`.
feed-not-a-link = Isso não é um link de agenda. Ele deve começar com https ou webcal, como `https://example.org/calendar.ics`.
feed-link-has-password = Esse link contém usuário ou senha, o que o Convene não aceita. { $advice }
feed-link-is-page = Esse link abre uma página da web, não uma agenda. { $advice }
feed-not-encrypted = Esse link não é criptografado, ou leva a um que não é. Use um que comece com https ou webcal.
feed-private-address = Esse link leva a um endereço privado. Use um link https público, ou peça a quem mantém o Convene para adicionar o host a `FEED_ALLOW_HOSTS`.
feed-slow-down = O servidor da agenda está sobrecarregado e pediu uma pausa (erro { $status }). Tente mais tarde.
feed-server-error = O servidor da agenda está com problema (erro { $status }). Tente mais tarde.
feed-outlook-error = O Outlook não enviou a agenda (erro 500). Publique de novo para gerar outro link ICS, ou abra o link no navegador e envie o arquivo com `/calendar upload`. Se só funcionar lá, peça a quem mantém o Convene para definir `FEED_USER_AGENT` como o de um navegador.
feed-needs-sign-in = Esse link exige login, ou não está mais compartilhado (erro { $status }). { $advice }
feed-not-found = Não há agenda nesse link (erro { $status }). Ele pode ter sido redefinido. { $advice }
feed-odd-status = O servidor não enviou uma agenda (status { $status }). { $advice }
feed-too-many-redirects = Esse link redireciona mais de { $limit } vezes. { $advice }
feed-too-slow = A agenda levou mais de { $seconds } segundos para baixar. Tente mais tarde.
feed-download-damaged = O download foi interrompido ou corrompido, então podem faltar eventos. Tente mais tarde.
feed-unknown-host = Nenhum servidor tem esse nome. Confira se você copiou o link inteiro.
feed-bad-certificate = O servidor da agenda não tem um certificado https válido. Confira o link ou avise quem cuida dele.
feed-unreachable = Não consegui acessar o servidor da agenda. Confira o link ou tente mais tarde.
feed-restarting = Estou reiniciando. Tente de novo em um minuto.
feed-overloaded = Estou lendo várias agendas grandes agora. Tente de novo em um minuto.
feed-own-fault = Algo deu errado do meu lado durante a leitura.
feed-too-large = Essa agenda tem mais de { $megabytes } MB. Use uma que tenha só os seus compromissos.
feed-too-complex = Essa agenda dá trabalho demais para ler. Use uma que tenha só os seus compromissos.
feed-too-frequent = Os eventos dessa agenda se repetem demais: mais de { $limit } vezes. Remova os que se repetem a cada poucos segundos ou minutos e tente de novo.
feed-empty = Isso está vazio, não é uma agenda. { $advice }
feed-zip = Esse zip está corrompido ou tem senha. Descompacte e use o arquivo .ics que está dentro. { $advice }
feed-zip-without-calendar = Esse zip não tem nenhum arquivo .ics. Se for uma planilha, salve-a antes como CSV. { $advice }
feed-web-page = Isso é uma página da web, não uma agenda. { $advice }
feed-other-format = Isso não é uma agenda no formato iCalendar (.ics), nem um arquivo CSV com as colunas `Data`, `Início` e `Fim`. { $advice }
feed-cut-off = Essa agenda está incompleta, então podem faltar eventos. { $advice }
feed-date = { $date } de { $month }
feed-unclear-dates = { QUOTE($written) }, na linha { $line }, pode ser { $dayFirst } ou { $monthFirst }. Escreva as datas como `2027-03-02`.
feed-mixed-dates = A linha { $dayFirstLine } põe o dia antes do mês, mas a linha { $monthFirstLine } põe o mês primeiro. Escreva todas as datas do mesmo jeito, como `2027-03-02`.
feed-no-readable-event = Não consigo ler nenhum evento dessa agenda. { $warning } { $advice }
feed-warning-no-events = A agenda não tem eventos. Confira se é a que você queria.
feed-warning-broken-events =
    Deixei de fora { $count ->
        [one] 1 evento (linha { $lines })
       *[other] { $figures } eventos (linhas { $lines })
    } com início ou fim ausente ou impossível.
feed-warning-broken-repeats =
    Não entendi como { $count ->
        [one] 1 evento (linha { $lines }) se repete
       *[other] { $figures } eventos (linhas { $lines }) se repetem
    }, então algumas datas podem estar erradas.
feed-warning-unknown-zone = Não reconheci o fuso horário { $unknown }, então li esses horários no fuso de { $used }.
feed-label-link = Agenda
feed-label-upload = Arquivo enviado
feed-label-numbered = { $label } { $number }
feed-too-many = Você tem { $limit } agendas, que é o limite. Remova uma antes com `/calendar unlink`.
feed-removed = Essa agenda foi removida. `/calendar list` mostra as que você tem.
feed-refreshing-too-often = Suas agendas acabaram de ser atualizadas. Tente de novo em { $seconds } s.
feed-adding-too-often = São muitas agendas em pouco tempo. Tente de novo em { $seconds } s.
feed-notice-failing = Não consegui atualizar sua agenda { QUOTE($label) }, então estou usando a última cópia válida. { $cause } `/calendar refresh` tenta de novo agora.
feed-notice-running-out = O que li de { QUOTE($label) } está acabando, e depois disso considero que você não está livre. Substitua com `/calendar upload` ou remova com `/calendar unlink`.
feed-notice-warnings = Sobre sua agenda { QUOTE($label) }: { $warnings }
